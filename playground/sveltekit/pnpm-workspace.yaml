# A workspace of its own, so that the root's install leaves this app out.
packages: []
