"""The load diagram and the fatigue diagram."""
