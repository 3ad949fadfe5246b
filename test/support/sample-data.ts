// The data that the type tests of several operations read.

export interface User {
  name: string | null;
  tags?: string[];
}
export declare const data: {
  users: User[];
  byId: Map<number, User>;
  teams: Record<string, { lead: User }>;
  limits: { cpu: number; disk?: string };
  pair: [number, string];
  raw: unknown;
};
