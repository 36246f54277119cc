import typeOverloads from "type-overloads/vite";

export default {
  plugins: [typeOverloads({ dts: true })],
  build: { lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" } },
};
