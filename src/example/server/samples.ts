/** What GraphiQL opens with. */
export const SAMPLES = `# Press the run button and choose an operation.
# The Headers tab signs you in as a demo user.

query MySales {
  me { displayName }
  sales {
    id
    state
    events
    totalCents
    lines { quantity product { name category { name } } }
  }
}

# For the next page, give endCursor as the variable "after".
query ProductPage($after: String) {
  productsConnection(first: 2, after: $after) {
    edges { node { name priceCents } }
    pageInfo { hasNextPage endCursor }
  }
}

query Search {
  search(by: { text: "tea" }) {
    ... on Product { name priceCents }
    ... on Sale { id note }
  }
}

mutation CreateSale {
  createSale(lines: [{ productId: 1, quantity: 2 }]) {
    sale { id state totalCents }
    errors { field message }
  }
}

mutation UpdateProfile {
  updateProfile(patch: { bio: null, website: "https://example.com" }) {
    displayName
    bio
    website
  }
}

# Run this in one tab, and CreateSale in another.
subscription Watch {
  saleChanged { previousState sale { id state } }
}
`;
