import { testFixes } from './test-fixes.js'

testFixes('erDiagram', [
  ['A {\ndecimal(10, 2) p\n}', 'A {\ndecimal(10,2) p\n}'],
  ['A {\nint id UNIQUE\n}', 'A {\nint id "UNIQUE"\n}'],
  ["A {\nint id PK 'key'\n}", 'A {\nint id PK "key"\n}'],
  ['A {\nint id "key" PK\n}', 'A {\nint id PK "key"\n}'],
  ['A {\nid: int\n}', 'A {\nint id\n}'],
  ['A {\nList<int> id\n}', 'A {\nList~int~ id\n}'],
  ['A {\nint id PK_FK\n}', 'A {\nint id PK, FK\n}'],
  ['A {\nint id (PK)\n}', 'A {\nint id PK\n}'],
  ['A {\nint id -- c\n}', 'A {\nint id "c"\n}'],
  ["A {\nenum('a','b') s\n}", "A {\n`enum('a','b')` s\n}"],
  ['A {\nint pk\n}', 'A {\nint `pk`\n}'],
  ['A {\nint 2fa\n}', 'A {\nint `2fa`\n}'],
  ['A {\nint id "a "b" c"\n}', 'A {\nint id "a #quot;b#quot; c"\n}'],
  ['A {\nint id UNIQUE\ntext name NOT NULL\n}', 'A {\nint id "UNIQUE"\ntext name "NOT NULL"\n}'],
  [
    'A {\nint id UNIQUE\ntext name\nint age\n}\nB {\nint id PK\n}',
    'A {\nint id "UNIQUE"\ntext name\nint age\n}\nB {\nint id PK\n}',
  ],
  ['A {\nint id UNIQUE\ntext name PK "c"\n}', 'A {\nint id "UNIQUE"\ntext name PK "c"\n}'],
  [
    'A {\nint id PK NOT NULL\ntext name UNIQUE\ndate at DEFAULT now()\n}',
    'A {\nint id PK "NOT NULL"\ntext name "UNIQUE"\ndate at "DEFAULT now()"\n}',
  ],
  ['A {\nint id PK FK\nvarchar(20) name "x" UK\n}', 'A {\nint id PK, FK\nvarchar(20) name UK "x"\n}'],
])
