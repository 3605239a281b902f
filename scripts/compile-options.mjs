// How the engine's source is compiled: for dist/, and for benchmarks that import it directly.
export const compileOptions = {
  target: 'node20.19',
  // A bundle makes each top-level `const` a `var`, which V8 reads afresh at every use. This inlines
  // the numbers among them.
  minifySyntax: true,
};
