import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/bin/', '**/obj/', 'artifacts/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      'eqeqeq': 'error',
      'max-len': ['error', { code: 140 }],
      'max-lines': ['error', { max: 250 }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
