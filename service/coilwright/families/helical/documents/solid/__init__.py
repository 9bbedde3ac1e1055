"""The solid model of a helical spring: its wire's cross-section, swept along its centreline."""
