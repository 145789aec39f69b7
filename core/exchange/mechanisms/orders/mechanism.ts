import type { Mechanism } from '../../engine/rulebook.ts';
import { cancelOrder, changeOrder } from './cancel.ts';
import { enterOrder } from './enter.ts';

export const orders: Mechanism = { handlers: { order: enterOrder, cancel: cancelOrder, change: changeOrder } };
