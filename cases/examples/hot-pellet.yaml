# The pellets run hotter than the gas, so at first they beat the rate in the gas.
format: 1
name: Exothermic reaction with heat resistance in pellet and film, adiabatic bed

species:
  A: {molar-mass: 30 g/mol}
  B: {molar-mass: 30 g/mol}
  N2: {molar-mass: 28 g/mol}

kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3}
  basis: pellet
  reactions:
    - equation: A -> B
      rate: 3 * exp(-8000 * (1/T - 1/500)) * c(A)
      enthalpy: -120 kJ/mol

pellet:
  shape: cylinder
  radius: 1.5 mm
  density: 1400 kg/m^3
  diffusivity: 2e-6 m^2/s
  conductivity: 0.15 W/(m*K)   # without it, the temperature inside is uniform

film:
  mass-transfer: 0.08 m/s
  heat-transfer: 180 W/(m^2*K)

gas:
  heat-capacity: 1.08 kJ/(kg*K)
  viscosity: 2.7e-5 Pa*s

bed:
  diameter: 0.5 m
  porosity: 0.4
  energy: adiabatic
  pressure-drop: ergun

feed:
  temperature: 500 K
  pressure: 5 bar
  velocity: 0.8 m/s
  composition: {A: 2.5 %, N2: balance}

target:
  conversion: {A: 95 %}
