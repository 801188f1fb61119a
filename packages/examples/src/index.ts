export { type ExampleCounts, type ExampleFinding, type ExampleInput, testExamples } from './test-examples.js';
