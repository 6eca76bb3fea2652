# Illustrative: an acid resin hydrates an epoxide in water, and some glycol reacts on.
# The solvent is not listed. A coolant flows against the liquid.
format: 1
name: Liquid-phase hydration with a counter-current coolant (illustrative)

species:
  epoxide: {}
  glycol: {}
  diglycol: {}

kinetics:
  units: {rate: mol/(kg*s), concentration: mol/L, energy: kJ/mol}
  define:
    k: 2e-3 * exp(-75/R * (1/T - 1/333))
  reactions:
    - equation: epoxide -> glycol   # water is in excess
      rate: k * c(epoxide)
      enthalpy: -85 kJ/mol
    - equation: epoxide + glycol -> diglycol
      rate: 0.05 * k * c(epoxide) * c(glycol)
      enthalpy: -90 kJ/mol

pellet:
  shape: sphere
  diameter: 0.8 mm
  density: 1200 kg/m^3
  porosity: 0.35
  tortuosity: 3

film:
  mass-transfer: wakao

liquid:
  density: 990 kg/m^3
  heat-capacity: 4.0 kJ/(kg*K)
  viscosity: 0.55 cP
  diffusivity: 2e-9 m^2/s

bed:
  tubes: 50
  diameter: 30 mm
  length: 4 m
  porosity: 0.38
  energy: coolant
  coolant: {flow: counter-current, temperature: 55 degC, mass-flow: 1 kg/s, heat-capacity: 4.18 kJ/(kg*K)}
  wall: {heat-transfer: 350 W/(m^2*K)}
  pressure-drop: ergun

feed:
  temperature: 60 degC
  pressure: 6 bar
  volumetric-flow: 400 L/h
  concentrations: {epoxide: 2 mol/L}
