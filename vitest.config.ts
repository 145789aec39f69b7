import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave one of two cores idle.
    maxWorkers: '100%',
    // Generous, because tests start real processes and may share a slow machine. Speed is judged by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
