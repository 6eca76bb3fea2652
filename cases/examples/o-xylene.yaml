# A tube close to runaway: raise the xylene to 1.9 %, or the wall by a few kelvin.
format: 1
name: o-Xylene oxidation in a cooled tube
source: Van Welsenaere and Froment, Chem. Eng. Sci. 25, 1503 (1970)

species:   # the paper lumps the chemistry and holds the molar flow constant
  xylene: {molar-mass: 29.48 g/mol}
  product: {molar-mass: 29.48 g/mol}
  air: {molar-mass: 29.48 g/mol}

kinetics:
  units: {rate: kmol/(kg*h), pressure: atm}
  define:
    oxygen: 0.208
  reactions:
    - equation: xylene -> product
      rate: exp(19.837 - 13636/T) * oxygen * p(xylene)
      enthalpy: -307 kcal/mol

pellet:
  model: ideal   # the rate law is already an effective one
  shape: sphere
  diameter: 3 mm
  density: 2100 kg/m^3

gas:
  heat-capacity: 0.24981 kcal/(kg*K)

bed:
  diameter: 25 mm
  length: 3 m
  density: 1300 kg/m^3
  energy: wall
  wall: {temperature: 625 K, heat-transfer: 82.7 kcal/(m^2*h*K)}
  pressure-drop: none

feed:
  temperature: 625 K
  pressure: 1 atm
  molar-flow: 0.0215298 mol/s
  composition: {xylene: 1.651 %, air: balance}
