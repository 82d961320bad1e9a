/** Told to the model with every task. Each line heads off a mistake that stops Mermaid or spoils a dark page. */
export const GUIDANCE = `Rules for Mermaid:
- Start with the type, such as flowchart TD, sequenceDiagram, stateDiagram-v2, classDiagram, erDiagram, gantt or pie.
- Write one statement on a line. A comment has its own line and starts with %%.
- In a flowchart, ids are letters and digits, and never a keyword such as end, graph, class or style.
- Put flowchart labels in double quotes: build["Build (fast)"] -->|"on success"| ship["Ship"].
- Inside a label, write #quot; for a double quote and <br> for a new line. Use no other HTML.
- Flowchart arrows are -->, -.-> and ==>. Sequence messages are A->>B: text and B-->>A: text, with no semicolon.
- Close each subgraph, loop, alt, opt and par with end.
- Add no colours, themes, icons, links or click handlers unless asked: the page styles the diagram for light and dark.`
