export { serve } from "./proxy/serve";
