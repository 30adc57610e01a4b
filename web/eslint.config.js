import typescript from "typescript-eslint";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default typescript.config({
  files: ["**/*.ts"],
  extends: typescript.configs.strictTypeChecked,
  languageOptions: { parserOptions: { project: true, tsconfigRootDir: process.cwd() } },
  rules: {
    eqeqeq: "error",
    "max-len": ["error", 120],
    "no-restricted-properties": ["error", ...markup.map((property) => ({ property, message: "Labels stay text." }))],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
  },
});
