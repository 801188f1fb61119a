// Prints the closing line of a CI run from the result that jest has saved.
import fs from 'node:fs';

const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
console.log(
  `${numPassedTests} passed, ${numFailedTests} failed${numPendingTests ? `, ${numPendingTests} skipped` : ''}`,
);
