/** Flags for a Node that reads a deep tree. In the matrix, vitest.config.ts makes its stack smaller. */
export const STACK_FLAGS = process.env.STACK_SIZE ? [`--stack-size=${process.env.STACK_SIZE}`] : [];
