import { expect, test } from 'vitest';
import { parsePrice } from './typed-price';

test.each([
  ['1,299', { amount: 1299 }],
  ['1.299', { amount: 1299 }],
  ['79,99', { amount: 79.99 }],
  ['$1,299.5', { amount: 1299.5 }],
  ['1 299,50 €', { amount: 1299.5, currency: 'EUR' }],
  ['£99.4999', { amount: 99.5, currency: 'GBP' }],
  ['£1.20/m', { amount: 1.2, currency: 'GBP' }],
  ['-5', undefined],
  ['', undefined],
])('the price "%s"', (text, price) => expect(parsePrice(text).value).toEqual(price));
