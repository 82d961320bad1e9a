theme: matter
mermaid:
  # Lets a node call one of the page's functions. Only for diagrams that you trust.
  securityLevel: loose
  mermaid:
    # A string that starts with a caret is JavaScript: this names a function in public/site.js.
    callback: ^countDrawing
