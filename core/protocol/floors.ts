import { oneOrderSchema, type FloorResult } from '../view/one-order.ts';
import { request } from './request.ts';

export const FLOORS_REQUESTS = {
  'floors.compare': request<FloorResult[]>()(oneOrderSchema),
};
