export interface Author {
  readonly id: string;
  readonly name: string;
  readonly born: number;
  readonly died: number;
}

export interface Book {
  readonly id: string;
  readonly title: string;
  readonly year: number;
  readonly author: Author;
  readonly shelves: readonly Shelf[];
}

export const shelves = [
  'Adventure',
  'Children',
  'Gothic',
  'Mystery',
  'Romance',
  'Satire',
  'Science fiction',
  'Society',
] as const;

export type Shelf = (typeof shelves)[number];

type Work = [title: string, year: number, ...shelves: Shelf[]];

// Real books, all in the public domain.
// biome-ignore format: one line for each book
const bibliography: [name: string, born: number, died: number, works: Work[]][] = [
  ['Jane Austen', 1775, 1817, [
    ['Sense and Sensibility', 1811, 'Romance', 'Society'],
    ['Pride and Prejudice', 1813, 'Romance', 'Society', 'Satire'],
    ['Mansfield Park', 1814, 'Romance', 'Society'],
    ['Emma', 1815, 'Romance', 'Society'],
    ['Northanger Abbey', 1817, 'Romance', 'Gothic', 'Satire'],
    ['Persuasion', 1817, 'Romance', 'Society'],
  ]],
  ['Mary Shelley', 1797, 1851, [
    ['Frankenstein', 1818, 'Gothic', 'Science fiction'],
    ['The Last Man', 1826, 'Science fiction'],
  ]],
  ['Charles Dickens', 1812, 1870, [
    ['Oliver Twist', 1838, 'Society'],
    ['A Christmas Carol', 1843, 'Society', 'Gothic'],
    ['David Copperfield', 1850, 'Society'],
    ['Bleak House', 1853, 'Society', 'Mystery', 'Satire'],
    ['Great Expectations', 1861, 'Society'],
  ]],
  ['Charlotte Brontë', 1816, 1855, [
    ['Jane Eyre', 1847, 'Gothic', 'Romance'],
    ['Villette', 1853, 'Gothic', 'Romance'],
  ]],
  ['Emily Brontë', 1818, 1848, [['Wuthering Heights', 1847, 'Gothic', 'Romance']]],
  ['George Eliot', 1819, 1880, [
    ['The Mill on the Floss', 1860, 'Society'],
    ['Silas Marner', 1861, 'Society'],
  ]],
  ['Herman Melville', 1819, 1891, [['Moby-Dick', 1851, 'Adventure']]],
  ['Jules Verne', 1828, 1905, [
    ['Journey to the Centre of the Earth', 1864, 'Adventure', 'Science fiction'],
    ['From the Earth to the Moon', 1865, 'Adventure', 'Science fiction'],
    ['Around the World in Eighty Days', 1873, 'Adventure'],
  ]],
  ['Lewis Carroll', 1832, 1898, [
    ["Alice's Adventures in Wonderland", 1865, 'Children', 'Adventure'],
    ['Through the Looking-Glass', 1871, 'Children', 'Adventure'],
  ]],
  ['Mark Twain', 1835, 1910, [
    ['The Adventures of Tom Sawyer', 1876, 'Children', 'Adventure'],
    ['Adventures of Huckleberry Finn', 1884, 'Adventure', 'Satire'],
  ]],
  ['Robert Louis Stevenson', 1850, 1894, [
    ['Treasure Island', 1883, 'Children', 'Adventure'],
    ['Strange Case of Dr Jekyll and Mr Hyde', 1886, 'Gothic', 'Mystery'],
    ['Kidnapped', 1886, 'Adventure'],
  ]],
  ['Arthur Conan Doyle', 1859, 1930, [
    ['The Sign of the Four', 1890, 'Mystery'],
    ['The Adventures of Sherlock Holmes', 1892, 'Mystery'],
    ['The Hound of the Baskervilles', 1902, 'Mystery', 'Gothic'],
    ['The Lost World', 1912, 'Adventure', 'Science fiction'],
  ]],
  ['Edith Wharton', 1862, 1937, [
    ['The House of Mirth', 1905, 'Society'],
    ['The Age of Innocence', 1920, 'Society', 'Romance'],
  ]],
  ['H. G. Wells', 1866, 1946, [
    ['The Time Machine', 1895, 'Science fiction'],
    ['The Island of Doctor Moreau', 1896, 'Science fiction', 'Gothic'],
    ['The Invisible Man', 1897, 'Science fiction'],
    ['The War of the Worlds', 1898, 'Science fiction'],
  ]],
];

const catalogue = bibliography.map(([name, born, died, works]) => {
  const author: Author = { id: slug(name), name, born, died };
  const books = works.map(
    ([title, year, ...shelves]): Book => ({ id: slug(title), title, year, author, shelves }),
  );
  return { author, books };
});

export const authors: readonly Author[] = catalogue.map(({ author }) => author);

export const books: readonly Book[] = catalogue.flatMap(({ books }) => books).sort((a, b) => a.year - b.year);

function slug(text: string): string {
  const unaccented = text.normalize('NFD').replace(/[\p{Mark}']/gu, '');
  return unaccented.toLowerCase().replace(/\W+/g, '-');
}
