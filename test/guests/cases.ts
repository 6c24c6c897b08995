import { readFileSync } from 'node:fs';
import { publishedCases } from '../support/conformance';

export const casesFor = (language) => [
  ...JSON.parse(readFileSync(`test/fixtures/${language}-cases.json`, 'utf8')),
  ...publishedCases('guests').filter((testCase) => testCase.language === language),
];

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
