import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // File names and DOS's output must stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["page/*"], languageOptions: { globals: globals.browser } },
  { files: ["worker/*"], languageOptions: { globals: { ...globals.worker, createModule: false } } },
  {
    files: ["*", "tests/*"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
