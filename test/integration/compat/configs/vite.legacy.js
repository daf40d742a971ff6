// Vite compiles legacy decorators by itself, as tsconfig.json tells it.
export default {};
