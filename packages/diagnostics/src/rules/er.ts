import { advise, type RuleSet, rewrite } from './support/rule.ts'
import { asTyped, requoted } from './support/text.ts'

const RELATION = String.raw`^\s*(?:[\w-]+|"[^"]*")\s*[|}o]{2}(?:--|\.\.)[|{o]{2}\s*(?:[\w-]+|"[^"]*")`

/** Mistakes in the relationships of an entity-relationship diagram. */
export const ER: RuleSet = {
  er: [
    rewrite(
      'A relationship’s text of several words needs quotes',
      /^[^:]*(?:--|\.\.)(?:[^:]|:::)*:(?!:)\s*([^"\s](?:.*\S)?|".*".*")\s*$/,
      requoted,
      asTyped,
    ),
    rewrite(
      'A relationship needs a colon and text, which may be empty',
      new RegExp(String.raw`${RELATION}(\s*:?)\s*$`),
      ' : ""',
    ),
    advise(
      'A relationship needs a colon and text',
      /^[^:]*[|}o]{2}(?:--|\.\.)[|{o]{2}[^:]*[^\s:](?=\s*$)/,
      'Write A ||--o{ B : text, or : "" for none',
    ),
    advise(
      'Each end of a relationship needs two signs',
      /^\s*\S+\s+(?![|}o]{2}(?:--|\.\.)[|{o]{2}\s)(?=[^\s\w]*o?(?:--|\.\.))/,
      'Write || for one, o| for one or none, |{ for one or more, and o{ for any number',
    ),
  ],
}
