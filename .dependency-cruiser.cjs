// What `npm run lint:imports` reads. Imports of types are left out, since they are gone at run time.
module.exports = {
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: false,
    includeOnly: '^(apps|libs|bench|test/support)/',
    exclude: '\\.(spec|contract)\\.tsx?$',
    skipAnalysisNotInRules: true,
  },
};
