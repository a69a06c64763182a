// Where dist/ is missing, Node's error names this file, so its name says what to do. A check in here
// would need a top-level await, and a program that loads Gradus with `require` would stop working.
export * from '../../dist/api/index.js';
