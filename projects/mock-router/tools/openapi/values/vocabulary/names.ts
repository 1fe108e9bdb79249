import { phrases } from './phrases';

export const HEADLINES = phrases(`
  What we learned from a year of remote work | A beginner's guide to baking sourdough
  Ten small habits that save an hour a day | Why our team stopped estimating
  Notes from a week of cycling the coast | How to give feedback that people can use
  The case for boring technology | Designing forms that people finish
  Growing tomatoes on a north-facing balcony | Five questions to ask before a redesign
  A slow weekend in Lisbon | What a good handover looks like | Running my first half marathon
  Writing error messages for tired people | How we halved our build time
  The tools I still use after ten years | Making the most of a small kitchen
  An honest look at four-day weeks | Getting started with film photography
  When to say no to a feature | Lessons from our first hundred customers
  A checklist for calmer releases | Reading more without buying more books
  Teaching my daughter to code | Crossing Europe by night train | The quiet value of documentation
  Fixing a leaking tap in twenty minutes | How we run meetings of fifteen minutes`);

export const TASKS = phrases(`
  Prepare the quarterly report | Review the supplier contract | Update the price list
  Book a room for the workshop | Call back the new customer | Renew the domain name
  Order spare parts | Draft the welcome email | Check last month's invoices | Plan the team offsite
  Fix the sign-up form | Archive finished projects | Translate the help pages | Test the backup
  Collect feedback on the pilot | Schedule the safety training | Replace the office router
  Send the meeting notes | Compare delivery options | Photograph the new range
  Approve holiday requests | Clean up the mailing list | Write the release notes
  Confirm the catering | Count the warehouse stock | Interview two candidates`);

export const EVENTS = phrases(`
  Spring Open Day | Quarterly Planning | Product Launch | Design Workshop | Summer Festival
  Annual General Meeting | Customer Breakfast | Charity Run | Autumn Conference | Team Retrospective
  Winter Gala | Careers Fair | Partner Summit | Community Meetup | Budget Review | Film Night
  Safety Briefing | Welcome Session | Regional Finals | Book Club | Harvest Market | Demo Day
  Board Meeting | Photo Walk | Awards Dinner | Volunteer Day`);

export const COURSES = phrases(`
  Introduction to Statistics | World History | Creative Writing | Organic Chemistry | Linear Algebra
  Spanish for Beginners | Public Speaking | Web Development | Microeconomics | Music Theory
  Human Anatomy | Project Management | Digital Photography | Business Law | Marine Biology
  Graphic Design | Data Structures | First Aid | Modern Art | Accounting Basics | Astronomy
  Ethics | Urban Planning | Nutrition | Machine Learning | Geology`);

export const CATEGORIES = phrases(`
  Books | Electronics | Garden | Kitchen | Sports | Travel | Music | Health | Toys | Clothing
  Office | Outdoors | Beauty | Furniture | Groceries | Tools | Games | Photography | Crafts
  Automotive | Lighting | Stationery | Footwear | Jewellery | Fitness | Films`);

/** Few, so that rows have tags in common. */
export const COMMON_TAGS = phrases(`
  design | travel | productivity | food | technology | career | health | writing | tutorial | news`);

export const TAGS = [
  ...COMMON_TAGS,
  ...phrases(`
    music | science | family | finance | sport | books | history | nature | opinion | research
    community | education | events | photography | security | culture`),
];

export const TEAMS = phrases(`
  Engineering | Marketing | Sales | Support | Finance | Design | Operations | Legal | Research
  Logistics | Purchasing | Human Resources | Quality | Security | Training | Facilities | Product
  Communications | Accounting | Partnerships | Analytics | Production | Compliance | Field Service
  Customer Success | Management`);

export const ROLES = phrases(`
  Administrator | Editor | Viewer | Manager | Member | Owner | Author | Reviewer | Analyst | Guest
  Moderator | Auditor | Operator | Developer | Accountant | Supervisor | Coordinator | Approver
  Contributor | Assistant | Agent | Trainer | Planner | Maintainer | Observer | Publisher`);

export const TIERS = phrases(`
  Standard | Premium | Basic | Business | Personal | Internal | External | Express | Seasonal
  Regional | Annual | Monthly | Trial | Partner | Corporate | Family | Student | Priority | Economy
  Custom | Extended | Starter | Professional | Community | Flexible | Classic`);

export const ANIMALS = phrases(`
  cat | dog | rabbit | hamster | parrot | lizard | snake | turtle | ferret | guinea pig | goldfish
  canary | horse | gecko | chinchilla | mouse | rat | frog | hedgehog | pony | goat | duck | gerbil
  chicken | pigeon | tortoise`);

export const SPECIALTIES = phrases(`
  radiology | surgery | dentistry | cardiology | dermatology | neurology | oncology | nutrition
  ophthalmology | orthopedics | anesthesia | emergency care | internal medicine | pathology
  rehabilitation | immunology | toxicology | pharmacology | endocrinology | urology | hematology
  preventive care | behavior | geriatrics | parasitology | genetics`);

export const PRODUCTS = phrases(`
  Ceramic Coffee Mug | Wireless Keyboard | Linen Cushion | Trail Running Shoes | Oak Desk Lamp
  Steel Water Bottle | Canvas Backpack | Cast Iron Skillet | Wool Blanket | Travel Umbrella
  Bluetooth Speaker | Leather Notebook | Yoga Mat | Glass Teapot | Cycling Helmet | Desk Organizer
  Cotton T-Shirt | Chef's Knife | Garden Shears | Portable Charger | Wall Clock | Picnic Basket
  Bamboo Cutting Board | Rain Jacket | Reading Glasses | Camping Lantern | Noise-Cancelling Headphones`);

export const DISHES = phrases(`
  Tomato Soup | Margherita Pizza | Chicken Curry | Greek Salad | Mushroom Risotto | Fish Tacos
  Lemon Tart | Beef Ramen | Falafel Wrap | Flat White | Blueberry Pancakes | Pad Thai | Iced Tea
  Lasagna | Carrot Cake | Club Sandwich | Lentil Stew | Hot Chocolate | Grilled Salmon | Apple Pie
  Veggie Burger | Mango Smoothie | Paella | French Toast | Tiramisu | Dumplings`);

export const EQUIPMENT = phrases(`
  Laptop | Monitor | Projector | Label Printer | Barcode Scanner | Tablet | Desk Phone | Router
  Headset | Docking Station | Camera | Network Switch | Card Reader | Forklift | Generator | Drill
  Thermostat | Door Sensor | Air Compressor | Smoke Detector | Power Meter | Water Pump | Microphone
  Laser Cutter | Server Rack | Weighing Scale`);

export const STATUSES = phrases(`
  Active | Pending | In Progress | Completed | On Hold | Approved | Draft | In Review | Scheduled
  Confirmed | Open | Closed | New | Ready | Planned | Submitted | Accepted | Assigned | Waiting
  Verified | Delivered | Paid | Resolved | Published | Received | Returned`);

/** Goes before a noun, to name a thing of which nothing else is known. */
export const QUALIFIERS = phrases(`
  Main | Northern | Central | Riverside | Harbor | Summit | Meadow | Atlas | Aurora | Cedar | Coral
  Beacon | Horizon | Juniper | Maple | Orchard | Pioneer | Quartz | Sierra | Willow | Lakeside
  Western | Evergreen | Granite | Meridian | Compass | Amber | Falcon`);
