import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

// Each folder of core/ imports only from those before it.
const LAYERS = [
  'numeric',
  'schema',
  'medium',
  'waveguide',
  'propagation',
  'path',
  'integral',
  'coupled-hops',
  'scenario',
  'field',
  'measurements',
  'studies',
  'formats',
  'library',
  'runtime',
]

const layerRules = LAYERS.map((layer, index) => {
  const later = [...LAYERS.slice(index + 1), 'cli', 'electron', 'renderer']
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: `core/${layer} may import only from the layers above it.` },
    { regex: '^(electron|vue|pinia|echarts)($|/)', message: 'core/ knows nothing of the window.' },
  ]
  if (layer !== 'runtime') {
    patterns.push({ regex: '^(node:|better-sqlite3)', message: 'Only core/runtime touches Node.' })
  }
  return { files: [`core/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
})

// The same holds in cli/, where the commands also may not import one another.
const CLI_LAYERS = ['output', 'flags', 'input', 'run', 'commands']

const cliRules = CLI_LAYERS.map((layer, index) => {
  const later = [...CLI_LAYERS.slice(index + 1), 'main', 'electron', 'renderer']
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})($|/)`, message: `cli/${layer} may not import from ${later.join(', ')}.` },
    ...(layer === 'commands' ? [{ regex: '^\\./', message: 'A command may not import another.' }] : []),
  ]
  return { files: [`cli/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
})

// The same holds in renderer/, where the features also may not import one another.
const WINDOW_LAYERS = ['ui', 'state', 'shared', 'features']
const FEATURES = readdirSync(new URL('renderer/features', import.meta.url))

function windowRule(folder, forbidden, message) {
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message }]
  return { files: [`renderer/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

const windowRules = [
  ...WINDOW_LAYERS.slice(0, -1).map((layer, index) => {
    const later = [...WINDOW_LAYERS.slice(index + 1), 'shell']
    return windowRule(layer, later, `renderer/${layer} may not import from ${later.join(', ')}.`)
  }),
  ...FEATURES.map((feature) =>
    windowRule(
      `features/${feature}`,
      ['shell', 'features', ...FEATURES.filter((other) => other !== feature)],
      'A feature imports neither the shell nor another feature. Move what they share to shared/, state/ or ui/.',
    ),
  ),
]

export default defineConfig(
  { ignores: ['dist', 'out', 'release', 'generated', '.electron-runtime', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  { languageOptions: { globals: globals.node } },
  { files: ['renderer/**', 'test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
  cliRules,
  windowRules,
  prettier,
)
