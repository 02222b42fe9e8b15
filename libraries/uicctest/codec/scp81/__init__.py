"""Remote management over HTTPS (GlobalPlatform Amendment B, TS 102 225 clause 8)."""
