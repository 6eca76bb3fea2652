# Methane splits into hydrogen and carbon. The carbon is a solid: it is listed among the outlet's
# flows, but dilutes nothing and has no place in the equilibrium. The rate constants are made up.
format: 1
name: Methane cracking to hydrogen and solid carbon

species:
  CH4: {}
  H2: {}
  carbon: {formula: C, phase: solid}

kinetics:
  units: {rate: mol/(kg*s), pressure: bar, energy: kJ/mol}
  define:
    k: 0.01 * exp(-90/R * (1/T - 1/900))
    K: 3.2 * exp(-89/R * (1/T - 1/900))   # p(H2)^2/p(CH4) at equilibrium
  reactions:
    - equation: CH4 <=> carbon + 2 H2
      rate: k * (p(CH4) - p(H2)^2 / K)

pellet:
  shape: sphere
  diameter: 3 mm
  density: 1500 kg/m^3
  porosity: 0.5
  tortuosity: 4
  pore-diameter: 20 nm

bed:
  diameter: 0.3 m
  catalyst-mass: 60 kg
  porosity: 0.4
  energy: isothermal
  pressure-drop: ergun

feed:
  temperature: 900 K
  pressure: 2 bar
  flows: {CH4: 1 mol/s}
