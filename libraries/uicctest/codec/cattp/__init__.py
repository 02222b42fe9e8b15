"""CAT_TP, the reliable transport over datagrams of TS 102 127."""
