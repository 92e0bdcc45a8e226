// Vite's dev server prepares a dependency for a worker only if a file of ours imports it.
import 'monaco-yaml/yaml.worker.js'
