version: 1
name: Bookshop
description: A small online bookshop.
include: ["**"]
exclude: ["legacy/"]
includeTests: false
entryPoints: ["OrderService#place"]
sourceLink: "https://example.org/shop/{path}#L{line}"
groupBy: auto
domainCount: 6
theme: sandstone
style: clean
direction: down
formats: [svg, mermaid]
scale: 1.5
background: white
domains:
  - id: orders
    name: Ordering
    accent: coral
    description: Takes an order.
    modules: [bookshop-orders]
  - name: Billing
    packages: [example.bookshop.payments]
    types: ["example.bookshop.common.Money*"]
rules:
  - noCycles: packages
  - name: Orders do not charge
    because: Billing does
    from: {domains: [orders]}
    forbid: {packages: [example.bookshop.payments]}
  - from: {modules: [bookshop-catalog]}
    allowOnly: {modules: [bookshop-common]}
  - layers:
      - packages: ["**.web"]
      - types: [OrderService]
