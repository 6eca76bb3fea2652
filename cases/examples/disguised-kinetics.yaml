# A fit through the pellet model, to the synthetic runs in disguised-kinetics.csv.
# Their large pellets show an order near 1.25 and half the activation energy. The values below
# are poor first guesses; the data were made with A = 1e15, E = 145 and order = 1.5.
#   thiele fit disguised-kinetics.yaml disguised-kinetics.csv --relative \
#     --estimate kinetics.define.A --estimate kinetics.define.E --estimate kinetics.define.order
format: 1
name: True kinetics from runs with and without diffusion limits (synthetic data)

species:
  A: {}
  B: {}
  inert: {}

kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3, energy: kJ/mol}
  basis: pellet
  define:
    A: 1e8
    E: 80
    order: 1
  reactions:
    - equation: A -> B
      rate: A * exp(-E/(R*T)) * c(A)^order

pellet:
  shape: sphere
  diameter: 3 mm
  density: 1400 kg/m^3
  diffusivity: 5e-7 m^2/s

bed:
  porosity: 0.4
  catalyst-mass: 0.5 g
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 560 K
  pressure: 2 bar
  molar-flow: 500 sccm
  composition: {A: 10 %, inert: balance}
