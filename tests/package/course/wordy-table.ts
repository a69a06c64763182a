/** An invented table with long names. */
export const WORDY = {
  objects: ['Ferry', 'Night train with sleeping cars', 'Cable car', 'Tram', 'Hot-air balloon'],
  attributes: [
    'runs to a published timetable all year round',
    'NEEDS_RAILS_OR_A_CABLE_TO_GUIDE_IT',
    'leaves the ground for most of the journey',
    'has somewhere to buy a warm meal',
    'Fahrgastinformationsanzeige',
  ],
  rows: ['10010', '11011', '01100', '11001', '00100'].map((row) => [...row]),
};
