import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'

const extSources = ['examples/**/*.js', 'tests/parity/cases/**/*.js', '**/fixtures/**/*.js']

export default [
  { ignores: ['target', 'out', '.cache'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs,jsx}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ...ts.configs.recommended.map(config => ({ ...config, files: ['**/*.{ts,tsx}'] })),
  {
    files: ['**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'react-hooks/rules-of-hooks': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // A class declares the accessors that its configs generate through an interface of the same name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ClassDeclaration:has(StaticBlock) > ClassBody > PropertyDefinition[static=false][declare=false]',
          message: 'A field is initialized after construct() has run, and undoes its work. Use `declare`.',
        },
      ],
    },
  },
  {
    // The compiler's input is sloppy-mode script that shares globals, with old habits kept on purpose.
    files: extSources,
    languageOptions: { sourceType: 'script' },
    rules: Object.fromEntries(
      [
        'no-undef',
        'no-unused-vars',
        'no-redeclare',
        'no-octal',
        'no-delete-var',
        'no-cond-assign',
        'no-useless-assignment',
      ].map(rule => [rule, 'off']),
    ),
  },
]
