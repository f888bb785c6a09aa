export interface PlantModel {
  kind: 'Fern' | 'Rose';
  name: string;
  bed_number: number;
}

export interface OrderModel {
  id: number;
  buyer_name: string;
  gift_note: string | null;
  deliver_to: { post_code: string }[];
}

export interface Context {
  currency: string;
}

export interface AtTill extends Context {
  till: string;
}
