import { testFixes } from './test-fixes.js'

testFixes('classDiagram', [
  ['interface A {\n+x\n}', 'class A <<interface>> {\n+x\n}'],
  ['enum A {\nX\n}', 'class A <<enumeration>> {\nX\n}'],
  ['abstract class A {\n+x\n}', 'class A <<abstract>> {\n+x\n}'],
  ['class "My Class" {\n+x\n}', 'class `My Class` {\n+x\n}'],
  ['class A as "x"', 'class A["x"]'],
  ['class a/b', 'class `a/b`'],
  ['A<T> --> B', 'A~T~ --> B'],
  ['A --> List<B>', 'A --> List~B~'],
  ['A 1 --> * B', 'A "1" --> "*" B'],
  ['A -->|x| B', 'A --> B : x'],
  ['note right of A: x', 'note for A "x"'],
  ['package a {\nclass A\n}', 'namespace a {\nclass A\n}'],
  ['class A\nclass A,B hot', 'class A\ncssClass "A,B" hot'],
  ['class A::hot\nclassDef hot fill:red', 'class A:::hot\nclassDef hot fill:red'],
])
