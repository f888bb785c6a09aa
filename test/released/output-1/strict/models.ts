import type { BookId, Loan } from './generated.js';

export const Format = { PAPER: 1, AUDIO: 2 } as const;

export interface BookModel {
  id: BookId;
  title: string;
  sub_title: string | null;
  page_count: number;
  shelf: { row_number: number } | null;
  loan: Loan;
  format: 1 | 2;
  author_id: number;
}

export interface Context {
  currency: string;
}
