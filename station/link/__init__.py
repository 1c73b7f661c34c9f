"""The link between the central site and its stations. The protocol is in docs/protocol.md."""
