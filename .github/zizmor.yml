rules:
  unpinned-uses:
    config:
      policies:
        "*": ref-pin
  unpinned-images:
    ignore: [ci.yml]
