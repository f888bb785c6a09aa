// Each export named `<Type>Model` is the model of that type. Most are rows, as PostgreSQL gives them.
import type { ProductId, Registration, SaleId, SaleState, UserId } from './generated.js';
import type { Result } from './result.js';

export interface UserModel {
  id: UserId;
  uuid: string;
  email: string;
  display_name: string;
  bio: string | null;
  website: string | null;
}

export interface CategoryModel {
  id: number;
  name: string;
}

export interface ProductModel {
  id: ProductId;
  uuid: string;
  name: string;
  price_cents: number;
  category_id: number;
  /** There if the query joined it. */
  category?: CategoryModel;
}

export interface SaleModel {
  id: SaleId;
  uuid: string;
  owner_id: UserId;
  state: SaleState;
  note: string | null;
  created_at: Date;
}

export interface SaleLineModel {
  sale_id: SaleId;
  product_id: ProductId;
  quantity: number;
  unit_cents: number;
}

export type SalePayloadModel = Result<SaleModel>;

export type RegistrationPayloadModel = Result<Registration>;
