import { createRequire } from 'node:module';

const events: { examples: object[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

/** Every example payload of every GitHub webhook event. */
export const PAYLOADS: object[] = events.flatMap((event) => event.examples);
