module.exports = () => require("./packed.cjs").buildAndPack();
