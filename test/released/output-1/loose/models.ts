export const Tier = { FREE: 'free', PAID: 'paid' } as const;

export interface UserRow {
  login: string;
  nick(): string;
}
