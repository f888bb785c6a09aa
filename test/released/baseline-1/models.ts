export interface KiteRow {
  name: string | null;
  span: Date;
  shape: 'BOX' | 'DELTA' | 'SLED';
  line: number;
}
