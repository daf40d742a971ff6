import swc from "unplugin-swc";

export default {
  plugins: [
    swc.vite({
      jsc: {
        target: "es2022",
        parser: { syntax: "typescript", decorators: true },
        transform: { decoratorVersion: "2023-11" },
      },
    }),
  ],
};
