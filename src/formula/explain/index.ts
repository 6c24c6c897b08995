export { type ExplainedLine, type Explanation, explain } from './explain';
