import js from "@eslint/js";
import globals from "globals";

const pages = "console/src/main/resources/**";

export default [
  { ignores: ["**/target/", "out/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { ignores: [pages], languageOptions: { globals: globals.node } },
  {
    files: [`${pages}/*.js`],
    languageOptions: { globals: { ...globals.browser, uPlot: "readonly" } },
    rules: {
      // Names of sites and robots come from users and from the network.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Build elements, so that text stays text.",
        })),
      ],
    },
  },
  // These drive a browser, and hand it functions to run.
  { files: ["console/src/test/browser/*.js"], languageOptions: { globals: globals.browser } },
];
