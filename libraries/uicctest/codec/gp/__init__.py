"""Remote application management: GlobalPlatform 2.3.1 as TS 102 226 clause 8 extends it."""
